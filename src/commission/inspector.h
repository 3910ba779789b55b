#pragma once

#include "commission/prober.h"
#include "profile/profile.h"

#include <QJsonObject>

/// One coil, register or word of a CAN frame as it was read.
struct RawRow
{
    Source source;
    /// Empty if the controller refuses it or does not answer.
    std::optional<quint16> word;
    bool isRefused = false;
    /// The points that begin here, each with its value.
    QString meaning;

    QString hex() const;
    QJsonObject toJson() const;
    /// Source, hex, unsigned, signed and meaning.
    QStringList cells() const;
    static QStringList headings();
};

constexpr int mostInspected = 2000;

/// Any range of coils or registers. On CAN the range is of request codes, and only those that the
/// profile reads are sent, since another may be a command.
QList<RawRow> inspectRange(Prober &prober, const Profile &profile, int address, const Block &range);

/// The points that a reply holds, each with its value. Bits that are off are left out.
QStringList pointTexts(const Profile &profile, const Block &block, const QList<quint16> &words);
