#pragma once

#include "support/clock.h"

#include <QCommandLineParser>

/// The command line of one subcommand. Bad input throws InputError.
class Arguments
{
public:
    /// `words` is the whole command line without the subcommand.
    Arguments(QString subcommand, const QString &description, QStringList words);

    void addFlag(const QString &name, const QString &help);
    void addOption(const QString &name, const QString &valueName, const QString &help);
    void addOperand(const QString &name, const QString &help);
    /// Prints the help or the version and exits, if one was asked for.
    void parse();

    bool isSet(const QString &name) const { return m_parser.isSet(name); }
    /// Refuses an option that is given twice: either might be the one that was meant.
    QString value(const QString &name) const;
    QStringList values(const QString &name) const { return m_parser.values(name); }
    double number(const QString &name, double minimum, double maximum, double fallback) const;
    int integer(const QString &name, int minimum, int maximum, int fallback) const;
    /// From --seconds.
    std::optional<Millis> timeLimit() const;
    /// The position in `allowed` of the value of an option that has to be given.
    qsizetype choice(const QString &name, const QStringList &allowed) const;
    QString operand(int index = 0) const { return m_parser.positionalArguments().value(index); }

private:
    QString m_subcommand;
    QStringList m_words;
    QCommandLineParser m_parser;
    int m_operands = 0;
};

/// In decimal, or in hexadecimal after 0x. `name` is for the InputError.
int wholeNumber(const QString &name, const QString &text, int minimum, int maximum);
