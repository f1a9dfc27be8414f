export default {
  framework: '@storybook/react-vite',
  stories: ['../*.blocks/**/*.stories.@(jsx|tsx)'],
  addons: ['bem-strata/storybook'],
};
