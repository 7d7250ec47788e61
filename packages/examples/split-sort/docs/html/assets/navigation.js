document.dispatchEvent(new CustomEvent("podstage:navigation",{detail:[["split-sort","split-sort"]]}));
