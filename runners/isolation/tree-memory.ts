// The memory of a process and its descendants, where there is no /proc. Each look starts programs.
interface Usage {
  pid: number;
  ppid: number;
  /** Its age in milliseconds. */
  elapsed: number;
  /** In bytes. */
  memory: number;
}

/** `ps` gives ages in whole seconds. */
const AGE_SLACK_MS = 2000;

/** On Windows, an orphan keeps the number of its parent, which a younger process may have by now. */
export function bytesUnder(root: Usage, all: readonly Usage[]): number {
  const others = all.filter(({ pid }) => pid !== root.pid);
  return others
    .filter(({ ppid, elapsed }) => ppid === root.pid && elapsed <= root.elapsed + AGE_SLACK_MS)
    .reduce((total, child) => total + bytesUnder(child, others), root.memory);
}

/** 0 if the system does not tell, as when the process has just ended. */
export async function treeMegabytes(pid: number): Promise<number> {
  const [{ pidtree }, { default: pidusage }] = await Promise.all([
    import('pidtree'),
    import('pidusage'),
  ]);
  try {
    const usages = await pidusage(await pidtree(pid, { root: true }));
    return bytesUnder(usages[pid], Object.values(usages).filter(Boolean)) / 2 ** 20;
  } catch {
    return 0;
  }
}
