/** Hands the browser a file to save, named for today. */
export function download(name: string, ending: "json" | "csv", text: string): void {
  const day = new Date().toLocaleDateString("sv");
  const link = document.createElement("a");
  link.download = `${name.replace(/[^\p{L}\p{N}]+/gu, "-")}-${day}.${ending}`;
  link.href = URL.createObjectURL(new Blob([text], { type: ending === "csv" ? "text/csv" : "application/json" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
