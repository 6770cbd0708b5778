// Sign vectors as strings of `+`, `-` and `0`.

/** Whether y has the sign of x wherever x has one. */
export function isBelow(x: string, y: string): boolean {
  for (let i = 0; i < x.length; i++) if (x[i] !== '0' && x[i] !== y[i]) return false;
  return true;
}

/** x, with its zeros filled from y. */
export function compose(x: string, y: string): string {
  let result = '';
  for (let i = 0; i < x.length; i++) result += x[i] === '0' ? y[i] : x[i];
  return result;
}

/** The composition, if the two have opposite signs nowhere. */
export function conformalJoin(x: string, y: string): string | undefined {
  for (let i = 0; i < x.length; i++)
    if (x[i] !== '0' && y[i] !== '0' && x[i] !== y[i]) return undefined;
  return compose(x, y);
}

export function negated(x: string): string {
  return x.replace(/[+-]/g, (sign) => (sign === '+' ? '-' : '+'));
}
