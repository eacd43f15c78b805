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
