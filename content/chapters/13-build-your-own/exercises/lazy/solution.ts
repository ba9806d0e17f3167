export class Lazy<T> {
  private box?: { value: T };

  constructor(private factory: () => T) {}

  get(): T {
    this.box ??= { value: this.factory() };
    return this.box.value;
  }

  map<U>(transform: (value: T) => U): Lazy<U> {
    return new Lazy(() => transform(this.get()));
  }
}

const config = new Lazy(() => {
  console.log("reading the file");
  return { host: "shop.test", port: 443 };
});
const host = config.map((file) => file.host);
console.log("nothing needed yet");
console.log(host.get(), config.get().port);
