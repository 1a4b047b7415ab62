@import java.time.LocalDate
@param String id
@param String label
@param LocalDate on
<form class="inline">
  <input type="hidden" name="id" value="${id}">
  <label class="inline"><span class="whole">${label}</span><input type="date" name="on" value="${on.toString()}" max="9999-12-31" required></label>
  <button>Show</button>
</form>
