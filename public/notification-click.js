// Part of the service worker. A tap on an alert's notification brings Outcry to the front.
self.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(
    self.clients.matchAll({ type: "window" }).then(([tab]) => (tab ? tab.focus() : self.clients.openWindow("./"))),
  );
});
