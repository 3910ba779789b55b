#pragma once

#include <QFile>

#include <sys/stat.h>
#include <unistd.h>

/// The whole test is another user, of the one group, for as long as this lives. It takes root.
class OtherUser
{
public:
    static constexpr uid_t service = 61001;
    static constexpr uid_t member = 61002;
    static constexpr gid_t group = 61000;

    static bool isPossible() { return geteuid() == 0; }

    explicit OtherUser(uid_t user)
    {
        if (setresgid(group, group, 0) != 0 || setresuid(user, user, 0) != 0)
            qFatal("Cannot change the user");
    }
    ~OtherUser()
    {
        if (setresuid(0, 0, 0) != 0 || setresgid(0, 0, 0) != 0)
            qFatal("Cannot change the user back");
    }
    Q_DISABLE_COPY_MOVE(OtherUser)

    static bool give(const QString &path, uid_t user, mode_t mode)
    {
        const QByteArray name = QFile::encodeName(path);
        return chown(name, user, group) == 0 && chmod(name, mode) == 0;
    }
};
