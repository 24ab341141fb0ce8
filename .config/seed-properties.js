import fc from 'fast-check';

fc.configureGlobal({ seed: 888, numRuns: 300 });
