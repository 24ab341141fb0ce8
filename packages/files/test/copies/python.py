"""Python's own writers and readers: python.py write|read, with a list of jobs as JSON on stdin."""
import base64, email, email.policy, hashlib, io, json, struct, sys, tarfile, zipfile, zlib
from email.header import Header
from email.mime.application import MIMEApplication
from email.mime.multipart import MIMEMultipart
from email.mime.text import MIMEText


class Big5Info(zipfile.ZipInfo):
    """As Windows in Taiwan writes a name: in its code page, with no flag."""

    def _encodeFilenameFlags(self):
        return self.filename.encode('cp950', 'replace').replace(b'?', b'_'), self.flag_bits


class Pipe(io.BytesIO):
    """A writer that cannot go back puts each entry's sizes after it."""

    def seek(self, *_):
        raise OSError()


def write_zip(job):
    out = Pipe() if job['isPiped'] else io.BytesIO()
    with zipfile.ZipFile(out, 'w') as archive:
        archive.comment = job['comment'].encode('utf-8' if job['names'] == 'utf-8' else 'cp950')
        for entry in job['entries']:
            name = entry['name'] + ('/' if entry['kind'] == 'folder' else '')
            info = (zipfile.ZipInfo if job['names'] == 'utf-8' else Big5Info)(name, (2026, 1, 2, 3, 4, 6))
            if job['names'] == 'unicode-path':
                data = struct.pack('<BI', 1, zlib.crc32(info._encodeFilenameFlags()[0])) + name.encode()
                info.extra = struct.pack('<HH', 0x7075, len(data)) + data
            info.external_attr = {'folder': 0o40750, 'link': 0o120777, 'file': 0o100640}[entry['kind']] << 16
            info.compress_type = zipfile.ZIP_DEFLATED if entry['kind'] == 'file' else zipfile.ZIP_STORED
            archive.writestr(info, entry.get('text', '').encode('cp950' if entry['kind'] == 'link' and job['names'] != 'utf-8' else 'utf-8'))
    return out.getvalue()


def write_tar(job):
    out = io.BytesIO()
    kinds = {'folder': tarfile.DIRTYPE, 'link': tarfile.SYMTYPE, 'file': tarfile.REGTYPE}
    options = {'format': tarfile.GNU_FORMAT, 'encoding': 'cp950', 'errors': 'replace'} if job['names'] == 'big5' else {'pax_headers': {'comment': job['comment']}}
    with tarfile.open(fileobj=out, mode='w', **options) as archive:
        for entry in job['entries']:
            info, data = tarfile.TarInfo(entry['name']), entry.get('text', '').encode()
            info.type, info.uname = kinds[entry['kind']], 'clerk'
            if entry['kind'] == 'link':
                info.linkname = entry['text']
            elif entry['kind'] == 'file':
                info.size = len(data)
                info.pax_headers = {'SCHILY.xattr.user.note': job['comment'], 'LIBARCHIVE.xattr.user.note': base64.b64encode(job['comment'].encode()).decode().rstrip('=')}
            archive.addfile(info, io.BytesIO(data))
    return out.getvalue()


def fold(line):
    return '\r\n '.join(line[at:at + 31] for at in range(0, len(line), 31))


def write_mail(job):
    text, charset = job['text'], job['charset']
    message = MIMEMultipart(boundary='outer')
    subject = Header()
    subject.append('回覆', 'big5')
    subject.append('堃 ' + job['subject'], 'utf-8')
    message['From'], message['To'], message['Subject'] = 'a@example.org', 'b@example.org', subject
    message.attach(MIMEText(text, 'plain', charset))
    message.attach(MIMEText('<p>%s</p>' % job['html'], 'html', charset))
    flowed = MIMEText(' \n'.join(text[at:at + 7] for at in range(0, len(text), 7)).replace('\n ', '\n  '), 'plain', 'utf-8')
    flowed.set_param('format', 'flowed')
    flowed.set_param('delsp', 'yes')
    message.attach(flowed)
    message.attach(MIMEText('BEGIN:VCALENDAR\r\n%s\r\nEND:VCALENDAR\r\n' % fold('DESCRIPTION:' + text), 'calendar', 'utf-8'))
    for name, content in [(job['subject'].replace('*', '_') + '名.csv', text), ('logo.txt', 'no number')]:
        attached = MIMEApplication(content.encode())
        attached.add_header('Content-Disposition', 'attachment', filename=name)
        message.attach(attached)
    raw = message.as_bytes()
    digest = base64.b64encode(hashlib.sha256(raw).digest())
    signatures = b'DKIM-Signature: v=1;\n bh=%s\nARC-Message-Signature: i=1; bh=%s\nContent-MD5: %s\n' % (digest, digest, digest)
    return (signatures if job['isSigned'] else b'') + raw


def read_zip(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        fields = ['orig_filename', 'flag_bits', 'date_time', 'external_attr', 'internal_attr', 'compress_type', 'create_system']
        entries = [[getattr(info, field) for field in fields] + [info.extra.hex(), archive.read(info).hex()] for info in archive.infolist()]
        return [archive.comment.hex(), entries]


def read_tar(data):
    with tarfile.open(fileobj=io.BytesIO(data), encoding='latin-1') as archive:
        return [[{**info.get_info(), 'type': info.type.hex(), 'chksum': 0}, info.pax_headers, info.isfile() and archive.extractfile(info).read().hex()] for info in archive]


def read_mail(data):
    parts = []
    for part in email.message_from_bytes(data, policy=email.policy.default).walk():
        content = None if part.is_multipart() else part.get_content()
        if part.get_param('format') == 'flowed':
            content = content.replace('\n ', '\n').replace(' \n', '')
        headers = [[name, str(value)] for name, value in part.items() if name != 'Content-Disposition']
        parts.append([headers, part.get_filename(), content.decode() if isinstance(content, bytes) else content, len(part.defects)])
    return parts


results = []
for job in json.load(sys.stdin):
    if sys.argv[1] == 'write':
        results.append(base64.b64encode(globals()['write_' + job['format']](job)).decode())
    else:
        results.append(globals()['read_' + job['format']](base64.b64decode(job['data'])))
json.dump(results, sys.stdout)
