import { BackendError } from "@gf/core";

/** Dawn crashes once its instance is collected, so it is kept for the life of the process. */
let dawn: GPU | undefined;

const IN_BROWSER =
  "use a browser with WebGPU, on https or localhost, with hardware acceleration on (Chromium on Linux may need --enable-unsafe-webgpu)";

const IN_NODE =
  "install the GPU's driver and, on Linux, the Vulkan loader (libvulkan1); without a GPU, set VK_ICD_FILENAMES to Chromium's vk_swiftshader_icd.json";

/** The name is a variable, so that no bundler follows it to a native addon. */
async function load(name: string): Promise<GPU> {
  try {
    const addon = (await import(/* @vite-ignore */ /* webpackIgnore: true */ name)) as { create(flags: string[]): GPU };
    return (dawn ??= addon.create([]));
  } catch (cause) {
    throw new BackendError(`there is no WebGPU here: in Node run "npm install ${name}"; elsewhere ${IN_BROWSER}`, {
      cause,
    });
  }
}

/** A device of its own, with the largest buffers that the adapter allows. */
export async function requestDevice(powerPreference: GPUPowerPreference): Promise<GPUDevice> {
  const native = (globalThis as { navigator?: { gpu?: GPU } }).navigator?.gpu;
  const adapter = await (native ?? (await load("webgpu"))).requestAdapter({ powerPreference });
  if (!adapter) throw new BackendError(`WebGPU found no adapter: ${native ? IN_BROWSER : IN_NODE}`);
  const { maxBufferSize, maxStorageBufferBindingSize, maxStorageBuffersPerShaderStage } = adapter.limits;
  try {
    return await adapter.requestDevice({
      label: "gf",
      requiredLimits: { maxBufferSize, maxStorageBufferBindingSize, maxStorageBuffersPerShaderStage },
    });
  } catch (cause) {
    throw new BackendError(`the WebGPU adapter gave no device: ${String(cause)}`, { cause });
  }
}
