// Vue's JSX runtime takes children as a property, which its types leave out.
import "vue";

declare module "vue" {
  interface HTMLAttributes {
    children?: unknown;
  }
}
