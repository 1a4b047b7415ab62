// Sends Rerate one registration and prints the premium change that follows.
// Usage: node round-trip.js BROKERS REGISTRY_URL REGISTRATION_ID
import { randomUUID } from 'node:crypto';
import registryClient from '@confluentinc/schemaregistry';
import kafkajs from 'kafkajs';

const { AvroDeserializer, AvroSerializer, SchemaRegistryClient, SerdeType } = registryClient;
const { Kafka, Partitioners, logLevel } = kafkajs;

const FACTS = 'rerate.registrations';
const CHANGES = 'rerate.premium-changes';
const MILLIS_A_DAY = 86_400_000;

// The Avro library leaves logical types as they are stored: a date as days since 1970, money as the bytes of its cents.
const toDays = (date) => Date.parse(date) / MILLIS_A_DAY;
const toDate = (days) => new Date(days * MILLIS_A_DAY).toISOString().slice(0, 10);

function toMoney(bytes) {
  const cents = BigInt.asIntN(bytes.length * 8, BigInt(`0x${bytes.toString('hex')}`));
  const digits = (cents < 0n ? -cents : cents).toString().padStart(3, '0');
  return `${cents < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

async function send(kafka, registry, registration) {
  const serializer = new AvroSerializer(registry, SerdeType.VALUE, { useLatestVersion: true });
  const value = await serializer.serialize(FACTS, registration);
  const producer = kafka.producer({ createPartitioner: Partitioners.DefaultPartitioner });
  await producer.connect();
  await producer.send({ topic: FACTS, messages: [{ key: registration.id, value }] });
  await producer.disconnect();
}

async function firstChange(kafka, registry, id) {
  const consumer = kafka.consumer({ groupId: `example-${randomUUID()}`, readUncommitted: false, maxWaitTimeInMs: 500 });
  await consumer.connect();
  await consumer.subscribe({ topic: CHANGES, fromBeginning: true });
  const value = await new Promise((resolve, reject) => {
    consumer.on(consumer.events.CRASH, (event) => reject(event.payload.error));
    const eachMessage = async ({ message }) => {
      if (message.key.toString() === id) resolve(message.value);
    };
    consumer.run({ eachMessage }).catch(reject);
  });
  await consumer.disconnect();
  return new AvroDeserializer(registry, SerdeType.VALUE, {}).deserialize(CHANGES, value);
}

const [brokers, registryUrl, id] = process.argv.slice(2);
const kafka = new Kafka({ brokers: brokers.split(','), logLevel: logLevel.NOTHING });
const registry = new SchemaRegistryClient({ baseURLs: [registryUrl] });

await send(kafka, registry, {
  id,
  vehicle: `vehicle-of-${id}`,
  owners: ['ann'],
  vehicle_class: 'LV_MOTORHOME',
  start: toDays('2022-03-01'),
  attributes: { value: '45000' },
});
const change = await firstChange(kafka, registry, id);
console.log(
  `${change.registration} #${change.sequence} ${change.status}: bill ${change.customer}`,
  `${toMoney(change.delta)} ${change.currency} for ${toDate(change.start)} to ${toDate(change.expiry)}`,
);
