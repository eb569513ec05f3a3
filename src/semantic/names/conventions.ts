/* Without its source, only the way that a name is written tells a library's package, class and field apart. */

export function startsUpperCase(name: string): boolean {
  const first = name.charAt(0);
  return first !== first.toLowerCase();
}

/** `Entry`, but neither `entry` nor `ENTRY`. */
export function looksLikeClass(name: string): boolean {
  const [word = ""] = name.split("_", 1);
  return startsUpperCase(word) && word !== word.toUpperCase();
}
