import { createTheme, type CSSVariablesResolver, type OptionsFilter } from '@mantine/core';
import { searchable } from '../i18n/searchable';

const despiteAccents: OptionsFilter = ({ options, search, limit }) =>
  options
    .filter((option) => 'label' in option && searchable(option.label).includes(searchable(search)))
    .slice(0, limit);

export const theme = createTheme({
  primaryColor: 'brand',
  primaryShade: 7,
  colors: {
    brand: [
      '#ecf8f6',
      '#d5efeb',
      '#aaded6',
      '#7bcabf',
      '#4fb3a5',
      '#2c9a8c',
      '#198175',
      '#11695f',
      '#0d544c',
      '#0a413b',
    ],
  },
  black: '#1b2430',
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  headings: { fontWeight: '650', sizes: { h1: { fontSize: '1.6rem' }, h2: { fontSize: '1.05rem' } } },
  components: {
    Badge: { defaultProps: { variant: 'light', radius: 'sm', tt: 'none', fw: 600, fz: 'xs', miw: 'max-content' } },
    Select: { defaultProps: { filter: despiteAccents } },
    Popover: { defaultProps: { shadow: 'md' } },
    Paper: { defaultProps: { radius: 'md' } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] } },
  },
});

/** Mantine's own greys and red fall short of the contrast that WCAG AA asks for. */
export const readableColors: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#5a6470',
    '--mantine-color-placeholder': '#6b7480',
    '--mantine-color-error': '#b42318',
    '--mantine-color-red-filled': '#b42318',
    '--mantine-color-red-filled-hover': '#912018',
    '--mantine-color-red-text': '#b42318',
    '--mantine-color-red-light-color': '#a11d14',
    '--mantine-color-yellow-light-color': '#7a4a00',
    '--mantine-color-blue-light-color': '#14508c',
  },
  dark: {},
});
