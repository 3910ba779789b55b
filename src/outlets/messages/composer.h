#pragma once

#include "outlets/messages/outbox.h"
#include "outlets/messages/services.h"
#include "station/station.h"

/// Puts notices into words for one recipient, in the present language. Who supplies each load is as
/// it is now, so a message is composed anew for each try.
class Composer
{
public:
    struct Draft
    {
        Message message;
        /// What it tells. The rest has to follow.
        QList<Notice> notices;
        int dropped = 0;
    };

    Composer(const Station &station, const Recipient &recipient);

    /// In full if all fits into one message. Otherwise each genset is named once, under the worst
    /// that has happened to it.
    Draft next(QList<Notice> waiting, int dropped) const;
    Message test() const;

private:
    Message begin(const char *kind) const;
    Draft summary(const Notice &notice) const;
    bool fits(const Message &message, const QStringList &more) const;
    QStringList fullLines(const QList<Notice> &notices) const;
    QList<Notice> addBriefly(Message &message, const QList<Notice> &notices) const;
    QString noticeText(const Notice &notice) const;
    QJsonObject factsOf(const Notice &notice) const;
    QString nameOf(const QString &gensetId) const;
    Supply supplyOf(const QString &gensetId) const;
    QString supplyText(const QString &gensetId) const;
    QString plain(const QString &usersText, qsizetype longest) const;

    const Station &m_station;
    const Recipient &m_recipient;
    MessageService m_service;
};
