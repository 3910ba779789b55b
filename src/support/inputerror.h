#pragma once

#include <QString>

#include <stdexcept>

/// A bad file, option or argument. The message is translated, and names the cause and the remedy.
class InputError : public std::runtime_error
{
public:
    explicit InputError(const QString &message)
        : std::runtime_error(message.toStdString())
    {
    }

    QString message() const { return QString::fromUtf8(what()); }
};

/// For the many checks that give their objection as text, and nothing when they have none.
inline void throwIfAny(const QString &objection)
{
    if (!objection.isEmpty())
        throw InputError(objection);
}

/// The other way round: the message of the work's InputError, or nothing.
template<typename Work>
QString problemOf(const Work &work)
{
    try {
        work();
        return {};
    } catch (const InputError &error) {
        return error.message();
    }
}
