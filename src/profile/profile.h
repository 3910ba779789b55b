#pragma once

#include "profile/commandspec.h"
#include "profile/point.h"

#include <QHash>

#include <memory>

/// A choice that sites may need to make where the vendor documents disagree.
struct ProfileOption
{
    QString key;
    Label label;
    QStringList values;
    QString value;      ///< In force in this profile
    bool isSet = false; ///< By the site, if only to its default
};

/// The value of an option, in words.
QString optionText(const QString &value);

/// What one model's bits and registers mean, with its options applied. Immutable once loaded.
struct Profile
{
    /// How many coils or registers, from address 0 on, a controller of the family lets be read.
    struct Extent
    {
        int fewest = 0;
        int most = 0;
    };

    /// The serial settings that the model's documents give, as a site file writes them.
    struct Documented
    {
        QStringList bauds;
        QStringList parities;
        QStringList stopBits;
    };

    struct Modbus
    {
        int baud = 9600;
        int stopBits = 1;
        int highestAddress = 247;
        int mostRegisters = 120;
        /// It takes function 06.
        bool writesRegisters = false;
        std::optional<Extent> coils;
        std::optional<Extent> registers;
        Documented documented;
    };

    /// A read's frame id is the base plus the frame's code.
    struct Can
    {
        int bitRate = 250000;
        quint32 requestBase = 0;
        quint32 replyBase = 0;
    };

    /// A point that every controller of the family has, and what it may read there.
    struct Landmark
    {
        int point = 0;
        double lowest = 0;
        double highest = 0;

        bool admits(double value) const { return value >= lowest && value <= highest; }
    };

    QString id;
    QString name;
    QString family;
    Label description;
    /// No vendor document backs its map.
    bool isSecondHand = false;
    /// It uses nothing of the format that version 0.1 lacks.
    bool isOfFirstFormat = true;
    Modbus modbus;
    std::optional<Can> can;
    QList<ProfileOption> options;

    QList<Point> points;
    QHash<QString, int> pointIndex;
    QList<CommandSpec> commands;
    /// Mode key to the bit that shows it. Empty for a model without modes.
    QMap<QString, int> modes;
    /// Points that are judged against each other and so must come from one request.
    QList<int> together;
    /// A working controller never has all of these zero that are of one kind in one area.
    QList<int> signsOfLife;
    QList<Landmark> landmarks;

    /// The name for wherever a model is chosen or shown, which says if its map is second-hand.
    QString title() const;
    /// Whether the scan can tell its family.
    bool isRecognisable() const
    {
        return !landmarks.isEmpty() || (modbus.coils && modbus.registers);
    }

    /// -1 when the model has no such point.
    int indexOf(const QString &pointId) const { return pointIndex.value(pointId, -1); }
    bool has(const QString &pointId) const { return pointIndex.contains(pointId); }
    const Point *point(const QString &pointId) const;
    QList<int> pointsIn(Group group) const;
    const CommandSpec *command(Command command) const;
    QStringList commandKeys() const;
};

using ProfilePtr = std::shared_ptr<const Profile>;
using OptionValues = QMap<QString, QString>;
