import Link from 'next/link';
import type { ReactNode } from 'react';
import 'b:Page';

export const metadata = { icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body className="Page">
        {['/', '/plain', '/client'].map((href) => (
          <Link key={href} href={href} prefetch={false}>
            {href}
          </Link>
        ))}
        {children}
      </body>
    </html>
  );
}
