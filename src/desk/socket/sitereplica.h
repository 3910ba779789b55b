#pragma once

#include "desk/desk.h"

#include <QJsonObject>

/// The station's gensets at an attached desk, and how their commands stand.
class SiteReplica
{
public:
    const QList<const Genset *> &gensets() const { return m_gensets; }
    /// Those that are read as before are kept.
    void follow(const QList<GensetSettings> &gensets);
    /// Throws Refused.
    void apply(const QJsonObject &message);
    /// Every value is then stale, until its genset is told anew. No alarm clears.
    void cutOff(const QString &problem);

    CommandStatus commandsOf(const QString &gensetId) const;
    /// Null for an unknown id.
    CommandStatus *commandsToChange(const QString &gensetId);

private:
    struct Member
    {
        std::unique_ptr<Genset> genset;
        GensetImage image;
        CommandStatus commands;
    };

    std::map<QString, Member> m_members;
    QList<const Genset *> m_gensets;
};
