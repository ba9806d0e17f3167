export class Lazy<T> {
  constructor(private factory: () => T) {}

  get(): T {
    return this.factory();
  }

  map<U>(transform: (value: T) => U): Lazy<U> {
    const result = transform(this.get());
    return new Lazy(() => result);
  }
}

const config = new Lazy(() => {
  console.log("reading the file");
  return { host: "shop.test", port: 443 };
});
const host = config.map((file) => file.host);
console.log("nothing needed yet");
console.log(host.get(), config.get().port);
