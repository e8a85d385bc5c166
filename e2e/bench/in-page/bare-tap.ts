import { createElement, useState } from "react";
import { createRoot } from "react-dom/client";

// The baseline for a tap: one IndexedDB write, as durable as the app's, and then one number redrawn.

function Counter({ database }) {
  const [count, setCount] = useState(0);
  function tap() {
    const transaction = database.transaction("taps", "readwrite", { durability: "strict" });
    transaction.objectStore("taps").add({ at: Date.now() });
    transaction.oncomplete = () => setCount((before) => before + 1);
  }
  return createElement(
    "main",
    null,
    createElement("button", { type: "button", onClick: tap }, "Tap"),
    createElement("figure", { "aria-label": "Totals" }, count),
  );
}

export function mount() {
  const opening = indexedDB.open("bare");
  opening.onupgradeneeded = () => opening.result.createObjectStore("taps", { autoIncrement: true });
  opening.onsuccess = () => createRoot(document.body).render(createElement(Counter, { database: opening.result }));
}
