const KEY = "javats-theme";

/** The page follows the system until the button is pressed, and remembers that choice where it may store one. */
export function setUpTheme(button: HTMLElement): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { style } = document.documentElement;
  const isDark = (): boolean => (style.colorScheme ? style.colorScheme === "dark" : system.matches);
  const show = (): void => button.setAttribute("aria-pressed", String(isDark()));
  ifStorable(() => (style.colorScheme = localStorage.getItem(KEY) ?? ""));
  show();
  system.onchange = show;
  button.onclick = () => {
    style.colorScheme = isDark() ? "light" : "dark";
    show();
    ifStorable(() => localStorage.setItem(KEY, style.colorScheme));
  };
}

function ifStorable(use: () => void): void {
  try {
    use();
  } catch {
    // The browser blocks storage, so the choice lasts for this visit.
  }
}
