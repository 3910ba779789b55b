#include "desk/socket/sitereplica.h"

#include "desk/socket/gensetmessage.h"
#include "desk/socket/protocol.h"

void SiteReplica::follow(const QList<GensetSettings> &gensets)
{
    std::map<QString, Member> before = std::exchange(m_members, {});
    m_gensets.clear();
    for (const GensetSettings &settings : gensets) {
        Member &member = m_members[settings.id];
        if (const auto old = before.find(settings.id);
            old != before.end() && settings.readsLike(old->second.genset->settings()))
            member = std::move(old->second);
        if (!member.genset) {
            member.genset = std::make_unique<Genset>(settings, Clock::system());
            member.image = GensetMessage::blank(member.genset->profile());
            member.genset->mirror(member.image);
        }
        m_gensets << member.genset.get();
    }
    // Only now, since those who hear of it may ask for the others.
    for (const GensetSettings &settings : gensets)
        m_members.at(settings.id).genset->amend(settings);
}

void SiteReplica::apply(const QJsonObject &message)
{
    const auto found = m_members.find(message["genset"].toString());
    if (found == m_members.end())
        Protocol::failMalformed(message["genset"].toString().left(40));
    Member &member = found->second;
    const Profile &profile = member.genset->profile();
    if (message["whole"].toBool())
        member.image = GensetMessage::blank(profile);
    GensetMessage::apply(message, profile, member.image);
    member.genset->mirror(member.image);
}

void SiteReplica::cutOff(const QString &problem)
{
    for (auto &[id, member] : m_members) {
        GensetImage &image = member.image;
        image.contact = Contact::Offline;
        image.isLinkUp = false;
        image.linkProblem = problem;
        if (std::ranges::count(image.alarms, OwnAlarm::communicationLost, &ActiveAlarm::id) == 0)
            image.alarms << ActiveAlarm{OwnAlarm::communicationLost};
        std::ranges::stable_sort(image.alarms, {}, &ActiveAlarm::priority);
        member.genset->mirror(image);
    }
}

CommandStatus SiteReplica::commandsOf(const QString &gensetId) const
{
    const auto found = m_members.find(gensetId);
    return found == m_members.end() ? CommandStatus() : found->second.commands;
}

CommandStatus *SiteReplica::commandsToChange(const QString &gensetId)
{
    const auto found = m_members.find(gensetId);
    return found == m_members.end() ? nullptr : &found->second.commands;
}
