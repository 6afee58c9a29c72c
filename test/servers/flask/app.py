import sqlite3

from flask import Flask, abort, flash, g, redirect, render_template, url_for
from flask_wtf import FlaskForm
from wtforms import StringField, TextAreaField
from wtforms.validators import DataRequired, ValidationError

app = Flask(__name__)
app.secret_key = "test"


def db():
    if "db" not in g:
        g.db = sqlite3.connect("notes.sqlite", isolation_level=None)
        g.db.row_factory = sqlite3.Row
    return g.db


@app.teardown_appcontext
def close_db(error):
    if "db" in g:
        g.db.close()


class NoteForm(FlaskForm):
    title = StringField("Title", validators=[DataRequired()])
    body = TextAreaField("Body")
    note_id = None

    def validate_title(self, field):
        others = "select 1 from notes where title = ? and id is not ?"
        if db().execute(others, (field.data, self.note_id)).fetchone():
            raise ValidationError("This title is taken.")


@app.route("/notes")
def index():
    return render_template("index.html", notes=db().execute("select * from notes").fetchall())


@app.route("/notes/new", methods=["GET", "POST"])
def create():
    form = NoteForm()
    if form.validate_on_submit():
        db().execute("insert into notes (title, body) values (:title, :body)", form.data)
        flash("Note created.")
        return redirect(url_for("index"))
    return render_template("form.html", form=form, heading="New note")


@app.route("/notes/<int:id>/edit", methods=["GET", "POST"])
def edit(id):
    note = db().execute("select * from notes where id = ?", (id,)).fetchone() or abort(404)
    form = NoteForm(data=dict(note))
    form.note_id = id
    if form.validate_on_submit():
        db().execute(
            "update notes set title = :title, body = :body where id = :id", {**form.data, "id": id}
        )
        flash("Note updated.")
        return redirect(url_for("index"))
    return render_template("form.html", form=form, heading="Edit note")
