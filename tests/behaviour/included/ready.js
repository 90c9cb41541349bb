if (1 < 2 && window) console.log("ready");
