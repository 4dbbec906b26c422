/** Where to go after the login. A link cannot use it to lead to another site. */
export function returnPath(wanted: string | null): string {
  return wanted !== null && /^\/(?![/\\]|login\b)\S*$/.test(wanted) ? wanted : '/';
}
