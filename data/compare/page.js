// Links the lines of each pair of sources. An element's data-lines are the Java lines that it belongs to.
const linesOf = (element) => element.dataset.lines.split(" ").filter(Boolean);

function reveal(box, element) {
  if (!element) return;
  const top = element.getBoundingClientRect().top - box.getBoundingClientRect().top;
  if (top < 0 || top > box.clientHeight - 80) box.scrollTop += top - box.clientHeight / 3;
}

for (const pair of document.querySelectorAll(".pair")) {
  const lists = [...pair.querySelectorAll("ol")];
  const cards = [...pair.querySelectorAll(".card")];
  const scope = pair.querySelector(".scope");
  let current;

  const choose = (line) => {
    current = line;
    const wanted = line ? linesOf(line) : [];
    const matches = (element) => linesOf(element).some((number) => wanted.includes(number));
    for (const list of lists) {
      for (const each of list.children) each.classList.toggle("chosen", each === line || matches(each));
      reveal(list, line?.parentElement === list ? line : list.querySelector(".chosen"));
    }
    const isExplained = cards.some(matches);
    for (const card of cards) card.classList.toggle("chosen", matches(card));
    if (scope) scope.textContent = isExplained ? `Those for line ${wanted.join(", ")} come first.` : "";
  };

  pair.addEventListener("click", ({ target }) => {
    const line = target.closest("li");
    if (line) choose(line === current ? undefined : line);
    if (!target.dataset.go) return;
    choose(lists[0].children[target.dataset.go - 1]);
    lists[0].scrollIntoView({ block: "nearest" });
  });

  for (const list of lists) {
    list.addEventListener("keydown", (event) => {
      if (event.key === "Escape") choose(undefined);
      const step = { ArrowDown: "nextElementSibling", ArrowUp: "previousElementSibling" }[event.key];
      if (!step) return;
      event.preventDefault();
      const from = current?.parentElement === list ? current : list.querySelector(".chosen");
      choose(from ? (from[step] ?? from) : list.firstElementChild);
    });
    reveal(list, list.querySelector(".faulty"));
  }
}

function revealDifferences(root) {
  for (const box of root.querySelectorAll(".output")) reveal(box, box.querySelector(".first"));
}
revealDifferences(document);
for (const program of document.querySelectorAll(".program"))
  program.addEventListener("toggle", () => revealDifferences(program));
