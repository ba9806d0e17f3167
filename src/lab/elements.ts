import { CompareElement } from "./compare/compare-element.ts";
import { LabElement } from "./element/lab-element.ts";
import { PredictElement } from "./predict/predict-element.ts";

customElements.define("od-lab", LabElement);
// After the labs, since a comparison drives two of them.
customElements.define("od-compare", CompareElement);
customElements.define("od-predict", PredictElement);
