"use strict";

(() => {
  const form = document.getElementById("check");
  const zone = form.querySelector(".drop");
  const [bar, problem] = ["sending", "not-sent"].map((id) => document.getElementById(id));
  const here = `${document.body.dataset.base}/check`;

  function tell(message) {
    bar.hidden = true;
    problem.textContent = `Nothing was added: ${message}.`;
    problem.hidden = false;
  }

  // Each of `files` is a file and its name, which has its folders if it came in one.
  function send(files) {
    const most = Number(form.dataset.mostBytes);
    if (!files.length) return tell("there are no files there");
    if (files.reduce((sum, [file]) => sum + file.size, 0) > most) {
      return tell(`this is more than the ${(most >> 20).toLocaleString("en")} MB that can be sent at once. Add fewer files, or zip them`);
    }
    const body = new FormData(form);
    body.delete("files");
    for (const [file, name] of files) body.append("files", file, name);
    const request = new XMLHttpRequest();
    request.open("POST", `${here}/files`);
    request.setRequestHeader("Accept", "application/json");
    request.responseType = "json";
    request.upload.onprogress = (event) => (bar.value = event.loaded / event.total);
    request.onerror = () => tell("a file could not be opened, or isorules has stopped");
    request.onload = () => (request.status < 300 ? location.assign(here) : tell(request.response.faults[0].message));
    [problem.hidden, bar.hidden] = [true, false];
    request.send(body);
  }

  async function filesIn(entry) {
    if (entry.isFile) return [[await new Promise((...then) => entry.file(...then)), entry.fullPath.slice(1)]];
    const reader = entry.createReader();
    const entries = [];
    // A reader gives a long folder a part at a time.
    for (let some; (some = await new Promise((...then) => reader.readEntries(...then))).length; ) entries.push(...some);
    return (await Promise.all(entries.map(filesIn))).flat();
  }

  for (const input of form.querySelectorAll("[name=files]")) {
    input.addEventListener("change", () => {
      const files = [...input.files].map((file) => [file, file.webkitRelativePath || file.name]);
      input.value = "";
      send(files);
    });
  }

  form.elements.mapping.addEventListener("change", () => {
    const action = form.action;
    form.action = `${here}/mapping`;
    form.submit();
    form.action = action;
  });

  // A file that is dropped beside the box would otherwise take the page's place.
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    zone.classList.add("over");
  });
  addEventListener("dragleave", () => zone.classList.remove("over"));
  addEventListener("drop", async (event) => {
    const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
    if (!items.length) return;
    event.preventDefault();
    zone.classList.remove("over");
    const found = items.map((item) => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
      return entry?.isDirectory ? filesIn(entry) : [[file, file.name]];
    });
    try {
      send((await Promise.all(found)).flat());
    } catch {
      tell("a file in that folder could not be opened");
    }
  });
})();
