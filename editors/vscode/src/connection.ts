// The text that names a database: a URL, libpq's keywords, or a SQLite file.

export function isServer(database: string): boolean {
  return /^\s*(jdbc:)?(postg|mysql|mariadb)[\w+:]*:\/\/|^\s*\w+\s*=/i.test(database);
}

/** A password that the connection has already comes first. */
export function withPassword(database: string, password: string): string {
  if (/\b(password|passwd|pwd)\s*=|:\/\/[^/@:]*:[^/@]+@/i.test(database)) {
    return database;
  }
  if (!database.includes("://")) {
    return `${database} password='${password.replace(/['\\]/g, "\\$&")}'`;
  }
  return `${database}${database.includes("?") ? "&" : "?"}password=${encodeURIComponent(password)}`;
}
