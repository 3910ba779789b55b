#include "follow/followedgenset.h"

#include "genset/alarmtext.h"

FollowedGenset::FollowedGenset(const GensetSettings &settings, const Clock &clock)
    : m_genset(settings, clock)
    , m_commander(m_genset,
                  [](const Genset &, Command) { return Refusal{Refusal::Code::Followed}; }, {})
    , m_deadline(clock.now() + patience)
{
}

void FollowedGenset::take(const FeedMessage::Snapshot &snapshot, bool isTimeCertain)
{
    const Profile &profile = m_genset.profile();
    m_modelProblem.clear();
    if (!snapshot.model.isEmpty() && snapshot.model != profile.id) {
        m_modelProblem = Tr::tr("Its own station has it as model %1. Correct the site file.")
                             .arg(snapshot.model.left(40));
        setProblem(m_modelProblem);
        return;
    }
    const Millis time = snapshot.seemsFrom;
    m_relayed = {snapshot.isOnline ? Contact::Online : Contact::Unknown};
    m_relayed.upkeep = snapshot.upkeep;
    QList<std::optional<ValueCondition>> conditions;
    for (const Point &point : profile.points) {
        const auto found = snapshot.values.constFind(point.id);
        conditions << (found == snapshot.values.cend() ? std::nullopt : found->condition);
        // In another unit it would be a wrong value.
        if (found == snapshot.values.cend() || found->unit != point.unit)
            m_relayed.values << Value{};
        else if (found->age || Value{found->decoded.quality}.hasNumber())
            m_relayed.values << Value{found->decoded.quality, found->decoded.number,
                                      time - found->age.value_or(0ms)};
        else
            m_relayed.values << Value{found->decoded.quality};
    }
    if (std::optional<RelayedSituation> &situation = m_relayed.situation = snapshot.situation) {
        situation->conditions = conditions;
        if (situation->mainsFailure)
            situation->mainsFailure->time += time;
        if (situation->deadLoad)
            situation->deadLoad->time += time;
    }
    for (ActiveAlarm alarm : snapshot.alarms) {
        alarm.point = profile.indexOf(alarm.id);
        if (alarm.id == OwnAlarm::communicationLost)
            m_relayed.contact = Contact::Offline;
        else
            m_relayed.alarms << alarm;
    }
    if (isTimeCertain)
        m_relayed.validUntil = time + patience;
    if (m_relayed.validUntil > m_genset.clock().now()) {
        m_deadline = m_relayed.validUntil;
        setProblem({});
    }
    m_genset.relay(m_relayed);
}

void FollowedGenset::vouch(const FeedMessage::Heartbeat::Entry &entry, Millis saidAt)
{
    if (!m_modelProblem.isEmpty() || saidAt + patience <= m_genset.clock().now())
        return;
    const QList<Point> &points = m_genset.profile().points;
    for (qsizetype i = 0; i < points.size(); ++i) {
        if (Value &value = m_relayed.values[i]; value.isGood())
            value.readAt =
                std::max(*value.readAt, saidAt - entry.ages.at(size_t(points[i].pollClass)));
    }
    m_deadline = m_relayed.validUntil = saidAt + patience;
    setProblem({});
    m_genset.relay(m_relayed);
}

void FollowedGenset::review(const QString &linkProblem)
{
    if (!linkProblem.isEmpty())
        setProblem(linkProblem);
    else if (m_modelProblem.isEmpty() && m_genset.clock().now() >= m_deadline)
        setProblem(Tr::tr("Its own station says nothing of it. Check its id there."));
}

void FollowedGenset::setProblem(const QString &problem)
{
    if (std::exchange(m_problem, problem) != problem)
        m_genset.setLinkProblem(problem);
}

QString followedText()
{
    return Refusal{Refusal::Code::Followed}.text();
}
