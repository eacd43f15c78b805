"use strict";

async function follow(box) {
  const [bar, words] = [box.querySelector("progress"), box.querySelector("[role=status]")];
  for (;;) {
    let answer;
    try {
      answer = await fetch(`${box.dataset.job}/progress`);
    } catch {
      words.textContent = "isorules has stopped. Start it again, and open its new link.";
      return;
    }
    const job = answer.ok ? await answer.json() : { ended: true };
    if (job.ended) return location.replace(box.dataset.job);
    bar.value = job.done;
    if (words.textContent !== job.doing) words.textContent = job.doing;
  }
}

document.querySelectorAll("[data-job]").forEach(follow);

for (const link of document.querySelectorAll("[data-back]")) {
  link.addEventListener("click", (event) => {
    if (!document.referrer || history.length < 2) return;
    event.preventDefault();
    history.back();
  });
}

// Puts the "#part" of another page of ours in place of the link to it, or else that page's refusal.
document.querySelectorAll("[data-part]").forEach(async (place) => {
  const link = [...place.childNodes];
  place.textContent = "Working it out…";
  try {
    const page = new DOMParser().parseFromString(await (await fetch(place.dataset.part)).text(), "text/html");
    place.replaceChildren(...page.querySelector("#part, [role=alert]").childNodes);
  } catch {
    place.replaceChildren(...link);
  }
});

for (const input of document.querySelectorAll("[data-filter]")) {
  input.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  input.addEventListener("input", () => {
    const words = input.value.toLowerCase().split(/\s+/);
    for (const item of document.querySelectorAll(input.dataset.filter)) {
      item.hidden = !item.querySelector(":checked") && !words.every((word) => item.textContent.toLowerCase().includes(word));
    }
  });
}
