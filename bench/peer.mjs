// Has pica-data parse a file, and prints how many records it found.
import { createReadStream } from "node:fs";
import { parseStream } from "pica-data";

let records = 0;
parseStream(createReadStream(process.argv[2]), { format: "normalized" })
  .on("data", () => records++)
  .on("end", () => console.log(records));
