import type { Backend } from "@gf/core/backend";
import { checkChoice, checkOptions, show } from "@gf/core/toolkit";
import { requestDevice } from "./connect";
import { deviceOn } from "./device";
import { Engine } from "./engine/engine";

/** The options of {@link gpu}. */
export interface GpuOptions {
  /** A device to compute on, within its limits. It stays the caller's: releasing the backend does not destroy it. */
  device?: GPUDevice;
  /** Which adapter to ask for, where no device is given. The default is `"high-performance"`. */
  powerPreference?: "high-performance" | "low-power";
}

/** What {@link gpu} gives. */
export interface GpuBackend extends Backend {
  /** What the shaders run on. */
  readonly adapter: {
    /** As much of its name as the host tells. */
    readonly name: string;
    /** Whether the host reports that it runs on the CPU, as SwiftShader does. */
    readonly isSoftware: boolean;
  };
}

function describe(info: GPUAdapterInfo | undefined): GpuBackend["adapter"] {
  const name = info?.description || [info?.vendor, info?.architecture].join(" ").trim() || "unnamed";
  return { name, isSoftware: info?.isFallbackAdapter ?? false };
}

/**
 * The `"gpu"` backend, on which `toDevice()` puts arrays. Its WGSL is generated for each field on first use.
 * It uses `navigator.gpu`, and in Node the package `webgpu`. Without an adapter it rejects with a `BackendError`.
 *
 * @example
 * ```ts
 * import { GF, deviceScope, registerBackend } from "@gf/core";
 * import { gpu } from "@gf/kernels-gpu";
 *
 * registerBackend(await gpu());
 * const a = GF(256).array([1, 2, 0x80]);
 * console.log(await deviceScope(() => a.toDevice().mul(2).toHost())); // → GF([2, 4, 29], order=2^8)
 * ```
 */
export async function gpu(options: GpuOptions = {}): Promise<GpuBackend> {
  checkOptions(options, ["device", "powerPreference"], "gpu");
  const { device: given, powerPreference = "high-performance" } = options;
  checkChoice(powerPreference, "powerPreference", ["high-performance", "low-power"]);
  if (given !== undefined) {
    if (typeof (given as Partial<GPUDevice> | null)?.createComputePipeline !== "function") {
      throw new TypeError(`device must be a GPUDevice, as adapter.requestDevice() resolves to, got ${show(given)}`);
    }
    if (options.powerPreference) throw new TypeError("gpu takes a device or a powerPreference, not both");
  }
  const device = given ?? (await requestDevice(powerPreference));
  const engine = new Engine(device);
  return {
    name: "gpu",
    version: 1,
    kernels: {},
    device: deviceOn(engine),
    adapter: describe(device.adapterInfo),
    async dispose() {
      await engine.close();
      if (!given) device.destroy();
    },
  };
}
