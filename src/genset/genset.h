#pragma once

#include "genset/alarmsight.h"
#include "genset/gensetsettings.h"
#include "genset/situation.h"
#include "genset/state.h"
#include "genset/upkeepfacts.h"
#include "poll/messages.h"
#include "profile/decode.h"

#include <QTimer>

struct Value
{
    Quality quality = Quality::Unsupported;
    /// Only means something when good or stale.
    double number = 0;
    /// When it was asked for, on the monotonic clock.
    std::optional<Millis> readAt;

    bool isGood() const { return quality == Quality::Good; }
    bool hasNumber() const { return quality == Quality::Good || quality == Quality::Stale; }
    /// Live, and a bit that is set.
    bool isOn() const { return isGood() && number != 0; }
};

struct ActiveAlarm
{
    QString id;
    AlarmClass alarmClass = AlarmClass::Fault;
    /// The profile's point, or -1 for an alarm of our own.
    int point = -1;
    /// What the station that owns the genset calls it.
    QString relayedLabel;
    Priority priority = priorityOf(alarmClass, id);

    bool operator==(const ActiveAlarm &) const = default;
};

/// What the station that owns a genset knows of it.
struct Relayed
{
    Contact contact = Contact::Unknown;
    /// One for each point of the profile.
    QList<Value> values;
    QList<ActiveAlarm> alarms;
    /// All of it is stale from then on, which may be already.
    Millis validUntil{};
    /// Empty from a station that does not work it out.
    std::optional<RelayedSituation> situation;
    UpkeepFacts upkeep;
};

struct PointSample
{
    Decoded decoded;
    std::optional<Millis> readAt;
    Millis validUntil{};
    bool isAlarmSet = false;
    std::optional<Millis> lastOff;
    /// Since it was last offline, and so from this very controller.
    bool wasRead = false;
};

/// All that a desk on the same computer needs to show a genset just as its station does. Its times
/// are those of the clock that they share.
struct GensetImage
{
    QList<PointSample> samples;
    Contact contact = Contact::Unknown;
    std::optional<Millis> lastContact;
    Millis contactValidUntil{};
    Millis slowness{};
    bool isLinkUp = false;
    QString linkProblem;
    bool isWrongModel = false;
    Blankness blankness = Blankness::Unknown;
    QList<ActiveAlarm> alarms;
    QHash<QString, QString> relayedLabels;
    RelayedSituation situation;
    UpkeepFacts upkeep;
};

/// The live model of one genset. Quality is worked out from the clock whenever it is asked for, so
/// a value turns stale even if the link's thread hangs.
class Genset : public QObject
{
    Q_OBJECT

public:
    Genset(GensetSettings settings, const Clock &clock, QObject *parent = nullptr);

    const GensetSettings &settings() const { return m_settings; }
    const QString &id() const { return m_settings.id; }
    QString name() const { return m_settings.displayName(); }
    const Profile &profile() const { return *m_profile; }
    const Clock &clock() const { return m_clock; }
    /// Takes settings that read like its own, and keeps its readings and alarms.
    void amend(const GensetSettings &settings);

    Value value(int point) const;
    /// Unsupported when the model has no such point.
    Value value(const QString &pointId) const { return value(m_profile->indexOf(pointId)); }
    /// Why a value is not good, for the user.
    QString qualityReason(int point) const;

    Contact contact() const { return m_contact; }
    bool isOnline() const { return m_contact == Contact::Online; }
    std::optional<Millis> lastContact() const { return m_lastContact; }
    bool isLinkUp() const { return m_isLinkUp; }
    /// Why it is not online, and what to check.
    QString contactProblem() const;
    /// Whether its latest replies could not be true.
    bool isBlank() const { return m_sight.blankness() >= Blankness::Brief; }
    /// Whether the controller's map is another model's. Every value is then invalid.
    bool isWrongModel() const { return m_isWrongModel; }
    /// How much longer than on a usual line its replies take.
    Millis slowness() const { return m_slowness; }

    /// Unknown unless the reading is live.
    EngineState state() const;
    Mode mode() const;
    const Situation &situation() const { return m_situation; }
    const UpkeepFacts &upkeep() const { return m_upkeep; }
    void setUpkeep(const UpkeepFacts &facts);

    /// Most urgent first. A lost link clears none of them.
    const QList<ActiveAlarm> &alarms() const { return m_alarms; }
    /// Whether the list is live, so that an empty one means that there are no alarms.
    bool areAlarmsVerified() const { return !m_isWrongModel && alarmsReadAt(); }
    QString labelOf(const ActiveAlarm &alarm) const;
    /// Whether the readings behind this alarm are live.
    bool isAlarmLive(const QString &alarmId) const;
    /// Whether readings have shown that it is off. Not being in `alarms` may only mean not read
    /// yet.
    bool isAlarmOff(const QString &alarmId) const;
    /// When the last request went out that found this alarm bit off.
    std::optional<Millis> lastSeenOff(int point) const { return m_samples[point].lastOff; }

    /// One of its delayed alarms was on before a restart, and does not wait for its time again.
    void resumeAlarm(const QString &alarmId);

    // From the link.
    void apply(const Reading &reading);
    void markUnsupported(const QList<int> &points);
    void setContact(Contact contact);
    void setBlankness(Blankness blankness);
    /// From here on, alarm bits that stay unread raise an alarm, even if the link's thread hangs.
    void expectAlarmsEvery(Millis period);
    /// Empty when the link is up.
    void setLinkProblem(const QString &problem);
    /// For a followed genset, in place of readings. Its own station judges its limits.
    void relay(const Relayed &relayed);

    GensetImage image() const;
    /// Makes this a replica, which judges nothing itself but how old its values are.
    void mirror(const GensetImage &image);

signals:
    /// A value, a quality or the contact changed.
    void changed();
    void alarmsChanged();
    /// These points were read, whether they changed or not.
    void pointsRead(const QList<int> &points);

private:
    bool isLive(const PointSample &sample, Millis now) const;
    /// When the oldest alarm bit was asked for. Empty unless all are live.
    std::optional<Millis> alarmsReadAt() const;
    void announce(bool valuesChanged);
    /// Returns whether any of them changed.
    bool judgeOwnAlarms();
    qsizetype limitOf(const QString &alarmId) const;
    QList<ActiveAlarm> currentAlarms() const;

    GensetSettings m_settings;
    ProfilePtr m_profile;
    const Clock &m_clock;
    QList<PointSample> m_samples;
    QList<ActiveAlarm> m_alarms;
    QList<ActiveAlarm> m_relayedAlarms;
    /// Kept after an alarm has cleared, for its row.
    QHash<QString, QString> m_relayedLabels;
    QList<LimitWatch> m_limits;
    std::optional<bool> m_isOutOfAuto;
    std::optional<Millis> m_atSpeedSince;
    Situation m_situation{*this};
    UpkeepFacts m_upkeep;
    AlarmSight m_sight;
    bool m_isReplica = false;
    bool m_hasRefusedAny = false;
    bool m_isWrongModel = false;

    Contact m_contact = Contact::Unknown;
    std::optional<Millis> m_lastContact;
    Millis m_contactValidUntil{};
    Millis m_slowness{};
    bool m_isLinkUp = false;
    QString m_linkProblem;

    QTimer m_expiryTimer;
    int m_liveCount = 0;
};
