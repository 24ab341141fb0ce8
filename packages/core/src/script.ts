// The entry of the classic script, whose exports become the global `taiwanId`.
export * as business from './business.js';
export * as citizenCertificate from './citizen-certificate.js';
export * as donationCode from './donation-code.js';
export * from './index.js';
export * as mobileBarcode from './mobile-barcode.js';
