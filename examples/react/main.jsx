import { StrictMode, useState } from "react";
import { createRoot } from "react-dom/client";
import "stalemate-demo";

function Cluster() {
  const [nodes, setNodes] = useState(4);
  const [step, setStep] = useState(1);
  return (
    <>
      <button type="button" onClick={() => setNodes(nodes + 1)}>
        Add a node
      </button>
      <output>Step {step}</output>
      <stalemate-demo code="edge" field={256} n={nodes} k={2} step={step} onstep={(event) => setStep(event.detail.step)} />
    </>
  );
}

createRoot(document.querySelector("main")).render(
  <StrictMode>
    <Cluster />
  </StrictMode>,
);
