import { peerSource } from "../paths";
import { MissingPeer, type Peer } from "../row";
import { flatten, type Operand } from "../values";
import { Dialogue } from "./dialogue";
import { step } from "./install";

const GAP = ["gap", "-q", "-b", "-A", "--quitonbreak"];
const CURE = "apt-get install gap-core gap-guava";

/**
 * GAP with GUAVA on the binary code that `generator` spans. `MinimumWeight` is its Brouwer-Zimmermann program,
 * the quicker of its two ways to a minimum distance.
 */
export function guava(invariant: "WeightDistribution" | "MinimumWeight", generator: Operand): Peer {
  return {
    name: "GUAVA",
    once: invariant === "MinimumWeight",
    async start() {
      step([...GAP, "-c", "QUIT_GAP();"], CURE);
      const dialogue = new Dialogue([...GAP, peerSource("gap", "guava.g")]);
      const entries = JSON.stringify(Array.from(flatten(generator)));
      const [gap, version] = (await dialogue.ask(`BenchLoad(${entries}, ${generator.shape[1]});`)).split(" ");
      if (version === "fail") {
        dialogue.close();
        throw new MissingPeer("GAP cannot load GUAVA", CURE);
      }
      return {
        versions: { GAP: gap, GUAVA: version },
        time: (calls) => dialogue.askTime(`BenchTime(${invariant}, ${calls});`),
        result: async () => JSON.parse(await dialogue.ask("BenchResult();")) as number | number[],
        close() {
          dialogue.close();
        },
      };
    },
  };
}
