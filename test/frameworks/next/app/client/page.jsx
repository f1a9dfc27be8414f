'use client';
import dynamic from 'next/dynamic';
import Button from 'b:Button m:theme=action';

const Badge = dynamic(() => import('b:Badge'));

export default function Client() {
  return (
    <main>
      <Button id="client" theme="action" />
      <Badge>lazy</Badge>
    </main>
  );
}
