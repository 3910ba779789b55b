#include "outlets/messages/messenger.h"

#include "outlets/messages/composer.h"
#include "support/jsonfile.h"
#include "support/logging.h"
#include "support/sharedfile.h"

#include <QDir>
#include <QJsonDocument>

#include <algorithm>

namespace {

constexpr Millis messengerTick = 250ms;
constexpr Millis addressCheckInterval = 10s;
// After a start, it takes this long for a lasting fault to be raised again, or for a followed
// station to describe its gensets.
constexpr Millis settlingTime = 1min;
constexpr int beatsToWorry = 3;

} // namespace

Messenger::Messenger(Station &station)
    : m_station(station)
    , m_began(station.clock().now())
{
    m_writer.setMaxThreadCount(1);
    connect(&m_timer, &QTimer::timeout, this, &Messenger::tick);
    connect(&station, &Station::aboutToReconfigure, this, [this] { m_isPaused = true; });
    connect(&station.alarms(), &AlarmList::changed, this, &Messenger::review);
}

Messenger::~Messenger()
{
    m_writer.waitForDone();
    save();
    m_writer.waitForDone();
}

void Messenger::configure()
{
    const SiteSettings &site = m_station.settings();
    const MessageSettings settings = site.messages.within(site.folder);
    m_isPaused = false;
    if (const QString before = std::exchange(m_path, site.outboxPath()); before.isEmpty())
        load();
    else
        m_isUnsaved = m_isUnsaved || (before != m_path && !m_lines.isEmpty());

    auto before = std::exchange(m_lines, {});
    for (const Recipient &recipient : settings.recipients) {
        std::shared_ptr<Line> line = before.take(recipient.id);
        if (!line)
            line = std::make_shared<Line>(
                Line{recipient, {m_station.clock(), m_saved[recipient.id].toObject()}});
        // Its URL may be a new one in the same file.
        if (std::exchange(line->recipient, recipient) != recipient || line->pace.isMisconfigured())
            line->pace.retryNow();
        line->addressProblem = Courier::problemWith(recipient);
        m_lines.insert(recipient.id, line);
    }
    m_isUnsaved = m_isUnsaved || !before.isEmpty();
    m_saved = {};

    if (std::exchange(m_heartbeat, settings.heartbeat) != settings.heartbeat) {
        m_beatAt.reset();
        m_missedBeats = 0;
    }
    if (m_lines.isEmpty() && m_heartbeat.url.isEmpty()) {
        m_timer.stop();
        save();
    } else if (!m_timer.isActive()) {
        m_timer.start(messengerTick);
    }
}

// The file is ours alone, and can be larger than one that people type.
void Messenger::load()
{
    constexpr qint64 largestOutbox = qint64(256) << 20;
    if (!QFileInfo(m_path).isFile())
        return;
    QJsonObject json;
    std::ignore = problemOf(
        [&] { json = QJsonDocument::fromJson(readBytes(m_path, largestOutbox)).object(); });
    m_saved = json["recipients"].toObject();
    if (!json.contains("recipients")) {
        QTimer::singleShot(0, this, [this] {
            emit warned(Tr::tr("%1 cannot be read. The messages that were waiting in it are lost.")
                            .arg(QDir::toNativeSeparators(m_path)));
        });
    }
}

void Messenger::save()
{
    for (const std::shared_ptr<Line> &line : std::as_const(m_lines))
        m_isUnsaved = line->outbox.takeChanged() || m_isUnsaved;
    if (m_path.isEmpty() || !std::exchange(m_isUnsaved, false))
        return;
    QJsonObject recipients;
    for (const std::shared_ptr<Line> &line : std::as_const(m_lines))
        recipients[line->recipient.id] = line->outbox.toJson();
    m_writer.clear();
    m_writer.start([this, path = m_path, recipients] {
        const QString problem = problemOf(
            [&] { writeSharedJsonFile(path, {{"version", 1}, {"recipients", recipients}}); });
        QMetaObject::invokeMethod(
            this,
            [this, problem] {
                if (std::exchange(m_writeProblem, problem) != problem && !problem.isEmpty())
                    emit warned(Tr::tr("Messages that are waiting would not outlast a restart. %1")
                                    .arg(problem));
            },
            Qt::QueuedConnection);
    });
}

QString Messenger::problem() const
{
    QStringList problems;
    for (const std::shared_ptr<Line> &line : m_lines) {
        if (const QString problem = line->problem(); !problem.isEmpty())
            problems << Tr::tr("%1: %2").arg(line->recipient.id, problem);
    }
    if (m_missedBeats >= beatsToWorry)
        problems << Tr::tr("%1: %2").arg(Tr::tr("Heartbeat"), m_beatProblem);
    return problems.join("; ");
}

std::optional<bool> Messenger::isOff(const AlarmKey &key) const
{
    if (const Genset *genset = m_station.genset(key.genset)) {
        // A limit that was changed or removed has not recovered.
        const bool isGone = !genset->settings().isFollowed() && genset->labelOf({key.id}).isEmpty();
        return isGone ? std::nullopt : std::optional(genset->isAlarmOff(key.id));
    }
    if (m_station.clock().now() - m_began < settlingTime && !m_seen.contains(key))
        return false;
    return key.genset.isEmpty() ? std::optional(true) : std::nullopt;
}

void Messenger::review()
{
    if (m_lines.isEmpty() || m_isPaused)
        return;
    for (const Alarm &alarm : m_station.alarms().alarmsOf({}))
        m_seen << alarm.key;
    for (const std::shared_ptr<Line> &line : std::as_const(m_lines)) {
        const LanguageScope scope(line->recipient.language.value_or(currentLanguage()));
        line->outbox.review(
            line->recipient, m_station.alarms(), [this](const AlarmKey &key) { return isOff(key); },
            !line->problem().isEmpty());
    }
}

void Messenger::tick()
{
    const Millis now = m_station.clock().now();
    const bool checksAddresses = now - m_checkedAt >= addressCheckInterval;
    if (checksAddresses)
        m_checkedAt = now;
    review();
    for (const std::shared_ptr<Line> &line : std::as_const(m_lines)) {
        if (checksAddresses
            && !std::exchange(line->addressProblem, Courier::problemWith(line->recipient)).isEmpty()
            && line->addressProblem.isEmpty())
            line->pace.forgive();
        sendNext(line);
    }
    save();
    beat();
}

void Messenger::sendNext(const std::shared_ptr<Line> &line)
{
    const QList<Notice> &waiting = line->outbox.waiting();
    if (line->isSending || waiting.isEmpty())
        return;
    const Millis now = m_station.clock().now();
    const auto [oldest, newest] = std::ranges::minmax(waiting, {}, &Notice::queuedAt);
    // A summary at the very start would call every genset unknown.
    const bool isTooEarly = waiting.size() == 1 && oldest.kind == Notice::Kind::Summary
                            && now - m_began < settlingTime / 4;
    if (isTooEarly || !line->pace.mayGo(oldest.queuedAt, newest.queuedAt, now))
        return;

    const LanguageScope scope(line->recipient.language.value_or(currentLanguage()));
    const Composer::Draft draft =
        Composer(m_station, line->recipient).next(waiting, line->outbox.dropped());
    line->isSending = true;
    line->pace.noteAttempt(now);
    m_courier.send(line->recipient, draft.message, [this, line, draft](const Delivery &delivery) {
        line->isSending = false;
        line->pace.noteOutcome(delivery, m_station.clock().now());
        const bool isOver = delivery.isDelivered() || delivery.result == Delivery::Result::Rejected;
        if (isOver)
            line->outbox.settle(draft.notices, delivery.isDelivered() ? draft.dropped : 0);
        // An outage is one entry, and not one for each try.
        if (std::exchange(line->loggedFailure, isOver ? QString() : delivery.words)
                != delivery.words
            || isOver)
            log(line->recipient.id, draft.message.gist, delivery);
        save();
    });
}

void Messenger::log(const QString &recipientId, const QString &gist, const Delivery &delivery)
{
    if (!delivery.isDelivered())
        qCInfo(Log::outlet).noquote() << "message for" << recipientId << delivery.words;
    m_station.note(
        {.kind = delivery.isDelivered() ? EventKind::MessageSent : EventKind::MessageFailed,
         .subject = recipientId,
         .note = delivery.isDelivered() ? gist : gist + "  ·  " + delivery.words});
}

void Messenger::sendTest(const QString &recipientId, const Courier::Done &done)
{
    const SiteSettings &site = m_station.settings();
    const MessageSettings settings = site.messages.within(site.folder);
    const Recipient *recipient = settings.find(recipientId);
    if (!recipient)
        throw Refused({Refusal::Code::ChangedMeanwhile});
    const std::shared_ptr<Line> line = m_lines.value(recipientId);
    // Clicking away must not get a robot blocked.
    if (m_testing.contains(recipientId)
        || (line && !line->pace.hasRoomForTest(m_station.clock().now())))
        throw InputError(
            Tr::tr("\"%1\" has just been sent as much as its service allows. Wait a minute.")
                .arg(recipientId));
    m_testing << recipientId;
    if (line)
        line->pace.noteAttempt(m_station.clock().now());

    const LanguageScope scope(recipient->language.value_or(currentLanguage()));
    const Message message = Composer(m_station, *recipient).test();
    m_courier.send(*recipient, message, [=, this](const Delivery &delivery) {
        m_testing.remove(recipientId);
        if (line && delivery.isDelivered()) {
            line->pace.forgive();
            line->addressProblem.clear();
        }
        log(recipientId, message.gist, delivery);
        done(delivery);
    });
}

// From the main thread's timer, so that a station which hangs stops calling.
void Messenger::beat()
{
    const Millis now = m_station.clock().now();
    const Millis interval =
        m_missedBeats > 0 ? std::min<Millis>(m_heartbeat.interval, 30s) : m_heartbeat.interval;
    if (m_heartbeat.url.isEmpty() || m_isBeating || (m_beatAt && now - *m_beatAt < interval))
        return;
    m_beatAt = now;
    m_isBeating = true;
    m_courier.call(m_heartbeat.url, [this](const Delivery &delivery) {
        m_isBeating = false;
        m_missedBeats = delivery.isDelivered() || m_heartbeat.url.isEmpty()
                            ? 0
                            : std::min(m_missedBeats + 1, beatsToWorry);
        m_beatProblem = delivery.words;
    });
}
