"""Sends Rerate one registration and prints the premium change that follows.

Usage: round_trip.py BROKERS REGISTRY_URL REGISTRATION_ID
Needs Debian's python3-confluent-kafka, python3-avro and python3-requests.
"""
import sys
import uuid
from datetime import date

from confluent_kafka import Consumer, KafkaException, Producer
from confluent_kafka.avro import CachedSchemaRegistryClient
from confluent_kafka.avro.serializer.message_serializer import MessageSerializer

FACTS = "rerate.registrations"
CHANGES = "rerate.premium-changes"


def send(brokers, registry, registration):
    # AvroProducer and AvroConsumer would treat the key as Avro too. Rerate's keys are plain UTF-8.
    _, schema, _ = registry.get_latest_schema(f"{FACTS}-value")
    value = MessageSerializer(registry).encode_record_with_schema(FACTS, schema, registration)
    producer = Producer({"bootstrap.servers": brokers, "enable.idempotence": True})
    producer.produce(FACTS, key=registration["id"], value=value, on_delivery=report)
    producer.flush()


def report(error, message):
    if error:
        raise KafkaException(error)
    # librdkafka's partitioner is not Java's. Rerate goes by the id in the value, so any partition will do.
    print(f"sent to partition {message.partition()}")


def first_change(brokers, registry, registration_id):
    consumer = Consumer({
        "bootstrap.servers": brokers,
        "group.id": f"example-{uuid.uuid4()}",
        "isolation.level": "read_committed",
        "auto.offset.reset": "earliest",
    })
    consumer.subscribe([CHANGES])
    try:
        while True:
            message = consumer.poll(1)
            if message is None:
                continue
            if message.error():
                raise KafkaException(message.error())
            if message.key().decode() == registration_id:
                return MessageSerializer(registry).decode_message(message.value())
    finally:
        consumer.close()


def main(brokers, registry_url, registration_id):
    registry = CachedSchemaRegistryClient({"url": registry_url})
    send(brokers, registry, {
        "id": registration_id,
        "revision": 1,
        "withdrawn": False,
        "vehicle": f"vehicle-of-{registration_id}",
        "owners": ["ann"],
        "vehicle_class": "LV_MOTORHOME",
        "start": date(2022, 3, 1),
        "attributes": {"value": "45000"},
        "company": False,
        "rideshare": False,
    })
    change = first_change(brokers, registry, registration_id)
    print("{registration} #{sequence} {status}: bill {customer} {delta} {currency} for {start} to {expiry}".format(**change))


if __name__ == "__main__":
    main(*sys.argv[1:])
