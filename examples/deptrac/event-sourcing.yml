# The layers of patchlevel/event-sourcing at commit 849ab0b, as custom rules.
# See docs/custom-rules.md for how the findings compare with Deptrac's.
extends: []
custom:
  aggregate:
    select: { path: src/Aggregate }
    require:
      depends-only-on: { path: [src/Attribute, src/Metadata/AggregateRoot] }
      among: { path: src }
      inherited: true
  attribute:
    select: { path: src/Attribute }
    require:
      depends-only-on: []
      among: { path: src }
      inherited: true
  clock:
    select: { path: src/Clock }
    require:
      depends-only-on: []
      among: { path: src }
      inherited: true
  console:
    select: { path: src/Console }
    require:
      depends-only-on: { path: [src/Aggregate, src/Message, src/Metadata/AggregateRoot, src/Metadata/Event, src/Schema, src/Serializer, src/Store, src/Subscription] }
      among: { path: src }
      inherited: true
  cryptography:
    select: { path: src/Cryptography }
    require:
      depends-only-on: { path: [src/Aggregate, src/Metadata/AggregateRoot, src/Metadata/Event, src/Schema] }
      among: { path: src }
      inherited: true
  debug:
    select: { path: src/Debug }
    require:
      depends-only-on: { path: [src/Attribute, src/Message, src/Repository, src/Subscription] }
      among: { path: src }
      inherited: true
  event-bus:
    select: { path: src/EventBus }
    require:
      depends-only-on: { path: [src/Attribute, src/Message] }
      among: { path: src }
      inherited: true
  message:
    select: { path: src/Message }
    require:
      depends-only-on: { path: [src/Aggregate, src/Metadata/Message, src/Serializer, src/Store] }
      among: { path: src }
      inherited: true
  metadata-aggregate:
    select: { path: src/Metadata/AggregateRoot }
    require:
      depends-only-on: { path: [src/Aggregate, src/Attribute, 'src/Metadata/*.php'] }
      among: { path: src }
      inherited: true
  metadata-event:
    select: { path: src/Metadata/Event }
    require:
      depends-only-on: { path: [src/Attribute, 'src/Metadata/*.php'] }
      among: { path: src }
      inherited: true
  metadata-message:
    select: { path: src/Metadata/Message }
    require:
      depends-only-on: { path: [src/Aggregate, src/Attribute, src/Debug, 'src/Metadata/*.php', src/Store] }
      among: { path: src }
      inherited: true
  metadata-subscriber:
    select: { path: src/Metadata/Subscriber }
    require:
      depends-only-on: { path: [src/Attribute, 'src/Metadata/*.php', src/Subscription] }
      among: { path: src }
      inherited: true
  metadata:
    select: { path: 'src/Metadata/*.php' }
    require:
      depends-only-on: []
      among: { path: src }
      inherited: true
  repository:
    select: { path: src/Repository }
    require:
      depends-only-on: { path: [src/Aggregate, src/Clock, src/Message, src/Metadata/AggregateRoot, src/Metadata/Event, src/EventBus, src/Snapshot, src/Store] }
      among: { path: src }
      inherited: true
  schema:
    select: { path: src/Schema }
    require:
      depends-only-on: []
      among: { path: src }
      inherited: true
  serializer:
    select: { path: src/Serializer }
    require:
      depends-only-on: { path: [src/Aggregate, src/Cryptography, src/Metadata/Event] }
      among: { path: src }
      inherited: true
  snapshot:
    select: { path: src/Snapshot }
    require:
      depends-only-on: { path: [src/Aggregate, src/Cryptography, src/Metadata/AggregateRoot] }
      among: { path: src }
      inherited: true
  store:
    select: { path: src/Store }
    require:
      depends-only-on: { path: [src/Aggregate, src/Attribute, src/Clock, src/Message, 'src/Metadata/*.php', src/Schema, src/Serializer] }
      among: { path: src }
      inherited: true
  subscription:
    select: { path: src/Subscription }
    require:
      depends-only-on: { path: [src/Aggregate, src/Attribute, src/Clock, src/Message, src/Metadata/Subscriber, src/Repository, src/Schema, src/Store] }
      among: { path: src }
      inherited: true
  test:
    select: { path: src/Test }
    require:
      depends-only-on: []
      among: { path: src }
      inherited: true
