let made = 0;

function newId(): string {
  console.log("making an id");
  return `id-${++made}`;
}

function send(message: string, id = newId()): void {
  console.log("sent", message, "as", id);
}

send("hello");
send("hello again", "id-1");
send("goodbye");
