// Preloaded into a measured process, to report the most memory that it held.
process.on('exit', () => console.error(`peak ${process.resourceUsage().maxRSS} KiB`));
