#include "outlets/messages/courier.h"

Courier::Courier()
{
    constexpr int mostAtOnce = 64;
    m_pool.setMaxThreadCount(mostAtOnce);
}

Courier::~Courier()
{
    m_isEnding = true;
    m_pool.waitForDone();
}

void Courier::send(const Recipient &recipient, const Message &message, const Done &done)
{
    start(recipient, MessageService::of(recipient.type), message, done);
}

void Courier::call(const SecretPlace &url, const Done &done)
{
    const auto get = [](const Address &address, const Message &) {
        return Transfer{
            .url = address.url, .user = address.url.userName(), .password = address.url.password()};
    };
    start({.type = MessageType::Webhook, .url = url}, {get, judgeHttp}, {}, done);
}

QString Courier::problemWith(const Recipient &recipient)
{
    return problemOf(
        [&] { MessageService::of(recipient.type).transferOf(Address::of(recipient), {}); });
}

void Courier::start(const Recipient &recipient, const MessageService &service,
                    const Message &message, const Done &done)
{
    prepareTransfers();
    m_pool.start([=, this] {
        Delivery delivery;
        try {
            const Address address = Address::of(recipient);
            const Transfer::Answer answer =
                service.transferOf(address, message).perform(m_isEnding);
            delivery = answer.failure.value_or(service.judge(answer));
            if (!answer.failure)
                delivery.words = address.scrubbed(delivery.words);
        } catch (const InputError &error) {
            delivery = {Delivery::Result::Misconfigured, error.message()};
        }
        QMetaObject::invokeMethod(this, [done, delivery] { done(delivery); }, Qt::QueuedConnection);
    });
}
