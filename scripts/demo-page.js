// Runs in the demo's editor, before it starts: a browser's first visit opens on the Projectors sidebar.
if (!localStorage.getItem("projector-demo-seen")) {
  localStorage.setItem("projector-demo-seen", "true");
  localStorage.setItem("last-sidebar-tab", "projectors");
}
