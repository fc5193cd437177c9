import { Button, Menu, MenuItem, MenuList, MenuPopover, MenuTrigger } from '@fluentui/react-components';
import { Add16Regular } from '@fluentui/react-icons';
import type { ReactElement } from 'react';

interface Props {
  readonly label: string;
  readonly items: readonly (readonly [key: string, label: string])[];
  onPick(key: string): void;
}

/** A button that offers things to add. With nothing to offer it is not shown. */
export function PickMenu({ label, items, onPick }: Props): ReactElement | null {
  if (items.length === 0) return null;
  return (
    <Menu positioning={{ autoSize: 'height' }}>
      <MenuTrigger disableButtonEnhancement>
        <Button size="small" icon={<Add16Regular />}>
          {label}
        </Button>
      </MenuTrigger>
      <MenuPopover>
        <MenuList>
          {items.map(([key, words]) => (
            <MenuItem key={key} onClick={() => onPick(key)}>
              {words}
            </MenuItem>
          ))}
        </MenuList>
      </MenuPopover>
    </Menu>
  );
}
