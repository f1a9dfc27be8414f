// What the runtime takes from React, read once. React is CommonJS, so a bundler may put a getter behind each import.
import * as React from 'react';
import * as runtime from 'react/jsx-runtime';

export const { cloneElement, Component, createContext, createElement, forwardRef, useContext, useInsertionEffect } =
  React;
export const { jsx } = runtime;
