// Finds the WebGPU adapter that tests run shaders on. CI must have one; elsewhere a test says that it was skipped.
import { existsSync } from "node:fs";

const SWIFTSHADER = ["/usr/lib/chromium", "/usr/lib64/chromium-browser", "/opt/google/chrome"].map(
  (folder) => `${folder}/vk_swiftshader_icd.json`,
);

/** Points Vulkan, in this process and its children, at Chromium's software driver, unless a driver was chosen. */
export function useSwiftShader() {
  const driver = SWIFTSHADER.find((path) => existsSync(path));
  if (driver) process.env.VK_ICD_FILENAMES ??= driver;
}

/** Whether `what` can run, where `gpu` is that of @gf/kernels-gpu. If not, this throws in CI and warns elsewhere. */
export async function hasAdapter(what, gpu) {
  useSwiftShader();
  try {
    await (await gpu()).dispose();
    return true;
  } catch (cause) {
    const cure = "on Debian, install chromium and libvulkan1";
    if (process.env.CI) throw new Error(`${what} need a WebGPU adapter: ${cure}`, { cause });
    console.warn(`Skipped ${what}: ${cure}. (${cause.message})`);
    return false;
  }
}
