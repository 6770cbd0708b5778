// What differs between the systems. One that is neither Linux nor Windows is taken for POSIX.
export const IS_LINUX: boolean = process.platform === 'linux';
export const IS_WINDOWS: boolean = process.platform === 'win32';
